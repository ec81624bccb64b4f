seed: template.yaml
actAs: Reader
