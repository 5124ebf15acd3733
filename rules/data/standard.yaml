name: Data checks for every submission
version: "1"
notes:
  - soccheck tests whether the data are coherent and support the claims. It cannot tell whether they are genuine.
  - It does not read the evidence. It tests that the text is there, and a person must judge what it says.
  - A finding whose basis is "declared" rests on the developer's word alone.
