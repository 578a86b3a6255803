#my/tag #{1}
