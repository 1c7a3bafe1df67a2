-- Runs before the specs, so that they can use neap's names as a script does.
-- Inside a spec busted's own names (`it`, `match`, `test`, ...) come first.
require("neap").import()
