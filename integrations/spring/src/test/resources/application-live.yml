shop:
  version: v${shop.max}
  levels:
    root: INFO
  nodes:
    - host: c
