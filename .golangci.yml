version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    depguard:
      rules:
        knows-no-language:
          files:
            - "**/internal/{check,ir,machine,queue,record,roles,source,trace}/*.go"
            - "!$test"
          deny:
            - pkg: queuelab/internal/lang
              desc: a front end fills in a queue.Queue, and all that runs or judges one serves every language
        knows-no-picture:
          files:
            - "**/internal/{check,lang,queue,review}/**"
            - "!$test"
          deny:
            - pkg: queuelab/internal/diagram
              desc: pictures derive from the trace
    nolintlint:
      require-explanation: true
      require-specific: true
    staticcheck:
      checks:
        - all
        - -ST1005 # messages for users are whole sentences
        - -QF1001 # De Morgan's law does not always read better
  exclusions:
    presets:
      - std-error-handling # Close, Flush and printing

formatters:
  enable:
    - gofmt
    - goimports
  settings:
    goimports:
      local-prefixes:
        - queuelab

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
