[## Inf]
