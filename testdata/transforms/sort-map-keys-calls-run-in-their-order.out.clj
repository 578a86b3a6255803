{:b (next-id!) :a (next-id!)}
