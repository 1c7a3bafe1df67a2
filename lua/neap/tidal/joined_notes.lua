-- Tidal needs no space between notes, so "eb" is e and then b. neap's notation refuses that.
local code = require "neap.tidal.lua_ast"
local context = require "neap.tidal.context"

local NOTICE = "as in Tidal, '%s' is read as '%s'; a flat is written with f, as in 'ef'"

---@param word string
---@return string? spaced if the word is several of Tidal's notes, and nothing else
local function spaced(word)
  local notes, at = {}, 1
  while at <= #word do
    local note = word:match("^[a-g][sfn]*%d*", at) or word:match("^%d+", at)
      or word:match("^[whqstx]%f[%A]", at)
    if not note then
      return nil
    end
    notes[#notes + 1], at = note, at + #note
  end
  return notes[2] and table.concat(notes, " ")
end

---@param value neap.tidal.Code in a place for notes
---@return neap.tidal.Code
return function(value)
  if value.tag ~= "string" or value.text:find "'[<[{]" then -- there, `add9` may be a chord's name
    return value
  end
  local text = value.text:gsub("([%w'^:._]*)", function(word)
    local root, chord = word:match "^(%a%w*)(.*)$"
    local notes = root and (chord == "" or chord:find "^'") and spaced(root)
    if notes then
      context.notify(context.at, NOTICE:format(root, notes))
      return notes .. chord
    end
  end)
  if text == value.text then
    return value
  end
  local node = code.literal(text, value.token)
  node.line = value.line
  return node
end
