packages:
  - 'packages/*'
