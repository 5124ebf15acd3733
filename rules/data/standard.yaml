name: Data checks for every submission
version: "1"
notes:
  - soccheck tests whether the data are coherent and support the claims. It cannot tell whether they are genuine.
