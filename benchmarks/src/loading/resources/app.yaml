http:
  host: example.org
  port: 8443
  max-connections: 200
  read-timeout: 30s
  idle-timeout: 5m
  gzip: true
  base-path: /api
  max-body: 1048576
db:
  url: jdbc:postgresql://db/shop
  user: shop
  password: sesame
  min-idle: 2
  max-size: 20
  connect-timeout: 3s
  read-only: false
  schema: public
cache:
  enabled: true
  max-entries: 10000
  expiry: 10m
  policy: LFU
  load-factor: 0.75
  shards: 16
  name: products
  record-stats: true
