packages:
  - packages/*
  - plugins/*
  - test
