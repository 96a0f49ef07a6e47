- id: methodref
  name: methodref
  description: Rewrites Java lambdas as method references where that is safe
  entry: methodref --write
  language: node
  types: [java]
  # One process reads the project's types once for all the files.
  require_serial: true

- id: methodref-check
  name: methodref (check)
  description: Fails if a Java lambda can safely be a method reference
  entry: methodref --check --format text
  language: node
  types: [java]
  require_serial: true
