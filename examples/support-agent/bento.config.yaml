env:
  OPENAI_BASE_URL: "{endpoint}/v1"
  OPENAI_API_KEY: "{secretAccessKey}"
seed:
  indexes:
    support/policies:
      vectors:
        - {
            key: returns,
            text: &returns Return any item within 30 days of purchase.,
            metadata: { text: *returns },
          }
        - { key: shipping, text: &shipping Shipping takes two working days., metadata: { text: *shipping } }
