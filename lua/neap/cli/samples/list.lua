-- `neap samples`: the sounds that a player starts with, under where each comes from.
local packs = require "neap.program.packs"
local printable_lines = require("neap.util.text").printable_lines

local WIDTH = 80
local BUILT_IN = "Built in"
local FALLBACKS = "Played by built-in sounds, until `neap samples add dirt`"

---@param heading string
---@param words string[]
local function print_group(heading, words)
  local lines = { heading .. ":" }
  for i, word in ipairs(words) do
    if i == 1 or #lines[#lines] + 1 + #word > WIDTH then
      lines[#lines + 1] = " "
    end
    lines[#lines] = lines[#lines] .. " " .. word
  end
  print(printable_lines(table.concat(lines, "\n")))
end

---@param say fun(text: string)
return function(say)
  local sounds, groups, folders = packs.sounds(), { [BUILT_IN] = {}, [FALLBACKS] = {} }, {}
  for _, sound in ipairs(sounds) do
    local place = sound.is_fallback and FALLBACKS or sound.folder == "" and BUILT_IN or sound.folder
    if not groups[place] then
      groups[place], folders[#folders + 1] = {}, place
    end
    table.insert(groups[place], sound.name .. (sound.count > 1 and "(" .. sound.count .. ")" or ""))
  end
  table.sort(folders)
  table.insert(folders, 1, BUILT_IN)
  folders[#folders + 1] = groups[FALLBACKS][1] and FALLBACKS
  for _, place in ipairs(folders) do
    print_group(place, groups[place])
  end
  for _, notice in ipairs(sounds.notices) do
    say(notice)
  end
end
