-- Recorded cases that neap does not follow, by their expression. The spec checks that each still
-- differs, so that this list cannot go stale.
return {
  [ [[n"0'sus2 5'7"]] ] = "Tidal has no chord named 7, and plays its root alone without a word",
}
