# State only what differs. Rules in files beside this one add to the earlier version's, or amend those with their id.
version: "NEW-VERSION"
extends: "NEW-BASE"
