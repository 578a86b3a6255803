(invoke config
        :thread-api/pull
        [repo selector lookup-ref])
