-- The text of every generated file, by its path.
local files = {}
for _, name in ipairs {
  "reference", "effects", "instruments", "types", "man_page", "completions", "rockspec",
} do
  for path, lines in pairs(require("scripts.generators." .. name)) do
    files[path] = table.concat(lines, "\n") .. "\n"
  end
end
return files
