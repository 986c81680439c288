# yaml-language-server: $schema=greeter.schema.json
port: ${PORT:8080}
guests:
  - name: Ann
  - name: Bo
    greeting: Hei
