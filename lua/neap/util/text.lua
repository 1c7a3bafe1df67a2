-- Small things done with text, none of which depends on the locale.
local text = {}

local REPLACEMENT = "\239\191\189"

-- The well-formed sequences of UTF-8 beyond ASCII.
local SEQUENCES = {
  "^[\194-\223][\128-\191]",
  "^\224[\160-\191][\128-\191]",
  "^[\225-\236\238\239][\128-\191][\128-\191]",
  "^\237[\128-\159][\128-\191]",
  "^\240[\144-\191][\128-\191][\128-\191]",
  "^[\241-\243][\128-\191][\128-\191][\128-\191]",
  "^\244[\128-\143][\128-\191][\128-\191]",
}

local CHARACTER = "[^\128-\191][\128-\191]*"

---@param bytes string one byte, and the continuation bytes after it
---@return string
local function mend(bytes)
  for _, sequence in ipairs(SEQUENCES) do
    local good = bytes:match(sequence)
    if good then
      return good .. REPLACEMENT:rep(#bytes - #good)
    end
  end
  return REPLACEMENT:rep(#bytes)
end

---@param bytes string
---@return string valid with U+FFFD for each byte that is not UTF-8
function text.valid(bytes)
  return (bytes:gsub("[\128-\255][\128-\191]*", mend))
end

---@param character string
---@return string
local function spell_out(character)
  return ("\\x%02X"):format(character:byte(-1))
end

---@param bytes string
---@return string printable valid, with control characters spelt out, and so also fit for XML
function text.printable(bytes)
  local plain = text.valid(bytes):gsub("[^ -~\128-\255]", spell_out)
  return (plain:gsub("\194[\128-\159]", spell_out):gsub("\239\191[\190\191]", REPLACEMENT))
end

---@param bytes string
---@return string printable but with its line ends and tabs
function text.printable_lines(bytes)
  return (bytes:gsub("[^\n\t]+", text.printable))
end

---@param valid string
---@return integer columns counting two for East Asian scripts and emoji
function text.width(valid)
  return select(2, valid:gsub(CHARACTER, "")) + select(2, valid:gsub("[\227-\237\240]", ""))
end

---@param valid string
---@param most integer characters
---@return string shortened in the middle, since names tend to differ at their ends
function text.shorten(valid, most)
  local characters = {}
  for character in valid:gmatch(CHARACTER) do
    characters[#characters + 1] = character
  end
  if #characters <= most then
    return valid
  end
  local kept = math.floor((most - 1) / 2)
  local head = table.concat(characters, "", 1, kept)
  return head .. "…" .. table.concat(characters, "", #characters - kept + 1)
end

---@param number number
---@param digits? integer significant ones; without it, as many as it takes to read the same back
---@return string
function text.number(number, digits)
  local written
  for count = digits or 15, digits or 17 do
    written = ("%." .. count .. "g"):format(number == 0 and 0 or number)
    if tonumber(written) == number then
      break
    end
  end
  return (written:gsub("[^0-9a-z+-]+", "."))
end

---@param value any
---@return string # as from `tostring`, but with a decimal point in every locale
function text.of(value)
  local written = tostring(value)
  return type(value) == "number" and written:gsub("[^0-9a-z+-]+", ".") or written
end

---@param lines string
---@return fun(): string? # gives each line, also an empty one after a last "\n"
function text.lines(lines)
  return (lines .. "\n"):gmatch "([^\n]*)\n"
end

---@param lines string
---@return integer
function text.count_line_ends(lines)
  return select(2, lines:gsub("\n", ""))
end

---@param words string
---@return string # without the blanks at its end
function text.trim_end(words)
  return words:match "^.*%S" or ""
end

---@param words string
---@return string # without the blanks at either end
function text.trim(words)
  return text.trim_end(words):match "^%s*(.*)"
end

---@param words string
---@return table<string, true>
function text.set_of(words)
  local set = {}
  for word in words:gmatch "%S+" do
    set[word] = true
  end
  return set
end

return text
