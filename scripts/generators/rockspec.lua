-- The rockspec of this version, which is that of a checkout with another version and source.
local read_bytes = require("neap.util.source_encoding").read_bytes

local version = require("neap")._VERSION
local release = ([[
version = "@-1"

-- `git archive --prefix=neap-@/ -o neap-@.tar.gz HEAD` makes this. Whoever publishes the
-- rock puts the archive's address here.
source = { url = "file://neap-@.tar.gz" }]]):gsub("@", version)

local text, count = assert(read_bytes "neap-scm-1.rockspec")
  :gsub('version = "scm%-1".-\nsource = %b{}', release)
assert(count == 1, "neap-scm-1.rockspec has no version and source to replace")

return {
  [("neap-%s-1.rockspec"):format(version)] =
    { "-- Written by scripts/generate.", (text:gsub("\n$", "")) },
}
