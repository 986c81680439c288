shop:
  max: 3
  max-idle: 1
  version: ${NOT_SET}
  levels:
    com.acme: WARN
    com.acme.db: TRACE
  nodes:
    - host: a
    - host: b
  tags: []
---
spring.config.activate.on-profile: broken
shop:
  max: 0
  levles:
    root: INFO
