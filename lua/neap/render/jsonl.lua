-- A line of JSON for each onset.
local text = require "neap.util.text"

local LINE = '{"stream":%s,"start":%s,"stop":%s,"whole":{"start":"%s","stop":"%s"},'
  .. '"seconds":%s,"duration":%s,"cps":%s,"controls":%s}\n'
local ESCAPES = { ['"'] = '\\"', ["\\"] = "\\\\", ["\n"] = "\\n", ["\t"] = "\\t" }

---@param character string
---@return string
local function escape(character)
  return ESCAPES[character] or ("\\u%04x"):format(character:byte())
end

local encode

---@param value table a list, or controls
---@return string
local function encode_table(value)
  local items = {}
  if type(next(value)) ~= "string" then
    for i, item in ipairs(value) do
      items[i] = encode(item)
    end
    return "[" .. table.concat(items, ",") .. "]"
  end
  for name, item in pairs(value) do
    items[#items + 1] = encode(name) .. ":" .. encode(item)
  end
  table.sort(items)
  return "{" .. table.concat(items, ",") .. "}"
end

---@param value any
---@return string
function encode(value)
  if type(value) == "string" then
    return '"' .. text.valid(value):gsub("[^ !#-[%]^-~\128-\255]", escape) .. '"'
  elseif type(value) == "table" then
    return encode_table(value)
  elseif type(value) == "boolean" then
    return tostring(value)
  end
  local number = type(value) == "number" and value or value:tonumber()
  return math.abs(number) < math.huge and text.number(number) or "null"
end

---@param file neap.AtomicFile
---@param from number the first cycle
---@return { on_cue: fun(cue: neap.Cue) }
return function(file, from)
  return {
    on_cue = function(cue)
      if from > 0 and cue.start < from then
        return
      end
      file:write(LINE:format(
        encode(cue.stream),
        encode(cue.start),
        encode(cue.stop),
        tostring(cue.whole.start),
        tostring(cue.whole.stop),
        encode(cue.seconds),
        encode(cue.duration),
        encode(cue.cps),
        next(cue.value) and encode(cue.value) or "{}"
      ))
    end,
  }
end
