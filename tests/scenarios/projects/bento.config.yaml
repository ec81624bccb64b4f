seed:
  buckets:
    shared:
      objects:
        seeded.txt: From the config
  indexes:
    media/colours:
      vectors:
        - { key: red, vector: [1, 0, 0] }
        - { key: green, vector: [0, 1, 0] }
