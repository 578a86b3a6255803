{:user/created-at #inst "2020-01-01T00:00:00.000Z"}
