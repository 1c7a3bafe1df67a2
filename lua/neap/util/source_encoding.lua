-- Turns bytes into source text, however an editor saved them: UTF-8 or UTF-16, with or without a
-- byte-order mark, with any line ending and a `#!` line. Line numbers stay as they were.
local lines_of = require("neap.util.text").lines

local source = { MAX_BYTES = 16 * 1024 * 1024, TOO_LONG = "the limit is 16 MiB" }

local REPLACEMENT_CHARACTER = 0xFFFD
local PIECES_SHOWN = 4 -- of a line that is not finished, which is given again and again
local LINES_IN_A_PAGE = 10000

---@param code integer
---@return string
local function to_utf8(code)
  if code < 0x80 then
    return string.char(code)
  end
  local tail, room = "", 0x40
  while code >= room do
    tail = string.char(0x80 + code % 0x40) .. tail
    code, room = math.floor(code / 0x40), room / 2
  end
  return string.char(0x100 - 2 * room + code) .. tail
end

source.to_utf8 = to_utf8

---An encoding returns UTF-8, and the bytes of a last character that is not yet whole.
---@alias neap.Encoding fun(bytes: string): string, string

---@param bytes string
---@return string text
---@return string rest
local function from_utf8(bytes)
  return bytes, ""
end

---@param high 0|1 where the high byte of each pair lies
---@return neap.Encoding
local function from_utf16(high)
  return function(bytes)
    local function unit(at)
      return bytes:byte(at + high) * 0x100 + bytes:byte(at + 1 - high)
    end
    local characters, at = {}, 1
    while at < #bytes do
      local code, size = unit(at), 2
      if code >= 0xD800 and code < 0xE000 then
        if at + 3 > #bytes then
          break
        end
        local first, second = code - 0xD800, unit(at + 2) - 0xDC00
        code = REPLACEMENT_CHARACTER
        if first < 0x400 and second >= 0 and second < 0x400 then
          code, size = 0x10000 + first * 0x400 + second, 4
        end
      end
      characters[#characters + 1] = to_utf8(code)
      at = at + size
    end
    return table.concat(characters), bytes:sub(at)
  end
end

---Without a mark, UTF-16 shows in the zero byte of its first character.
---@param bytes string
---@return neap.Encoding
local function detect_encoding(bytes)
  local first, second = bytes:byte(1, 2)
  if (first == 0xFF and second == 0xFE) or second == 0 then
    return from_utf16(1)
  elseif (first == 0xFE and second == 0xFF) or (first == 0 and second) then
    return from_utf16(0)
  end
  return from_utf8
end

---@return fun(bytes: string?): string # takes bytes as they arrive, then nil, and returns UTF-8
local function transcoder()
  local encoding, undecoded = nil, ""
  return function(bytes)
    undecoded = undecoded .. (bytes or "")
    if not encoding and bytes and #undecoded < 2 then
      return ""
    end
    encoding = encoding or detect_encoding(undecoded)
    local text
    text, undecoded = encoding(undecoded)
    return text
  end
end

---@return fun(text: string): string # makes each line end "\n", even one that comes in two pieces
local function line_end_unifier()
  local follows_return = false
  return function(text)
    if text == "" then
      return text
    end
    local start = follows_return and text:sub(1, 1) == "\n" and 2 or 1
    follows_return = text:sub(-1) == "\r"
    return (text:sub(start):gsub("\r\n?", "\n"))
  end
end

---Makes a function that takes bytes as they arrive, then nil, and returns the whole lines so far,
---and the start of the next.
---@return fun(bytes: string?): string[], string
function source.decoder()
  local transcode, unify_line_ends = transcoder(), line_end_unifier()
  local pieces, is_first_line = {}, true

  local function take_line()
    local line = table.concat(pieces):gsub("^\239\187\191", "") -- on any, as files get joined
    local is_shebang = is_first_line and line:sub(1, 2) == "#!"
    pieces, is_first_line = {}, false
    return is_shebang and "" or line
  end

  return function(bytes)
    local lines = {}
    for piece, ending in unify_line_ends(transcode(bytes)):gmatch "([^\n]*)(\n?)" do
      pieces[#pieces + 1] = piece ~= "" and piece or nil
      lines[#lines + 1] = ending ~= "" and take_line() or nil
    end
    lines[#lines + 1] = not bytes and pieces[1] and take_line() or nil
    return lines, table.concat(pieces, "", 1, math.min(#pieces, PIECES_SHOWN))
  end
end

---@param bytes string
---@return string text UTF-8, in which "\n" separates the lines
function source.decode(bytes)
  local decode = source.decoder()
  local lines = decode(bytes)
  lines[#lines + 1] = decode(nil)[1]
  return table.concat(lines, "\n")
end

---Some systems refuse to open a folder with no better reason than "Permission denied".
---@param path string
---@return boolean? # known only in the program
local function is_folder(path)
  local name = "neap.program.system"
  return package.preload[name] and require(name).kind(path) == "folder"
end

---@param path string "-" for standard input
---@return string? bytes
---@return string? problem
function source.read_bytes(path)
  local file, problem = io.stdin, nil
  if path ~= "-" then
    file, problem = io.open(path, "rb")
  end
  if not file and is_folder(path) then
    return nil, ("cannot read %s: Is a directory"):format(path)
  elseif not file then
    return nil, "cannot open " .. problem
  end
  local bytes, reason = file:read(source.MAX_BYTES + 1)
  if file ~= io.stdin then
    file:close()
  end
  if reason or bytes and #bytes > source.MAX_BYTES then
    return nil, ("cannot read %s: %s"):format(path, reason or "it is too long; " .. source.TOO_LONG)
  end
  return bytes or ""
end

---@param path string "-" for standard input
---@return string? text
---@return string? problem
function source.read(path)
  local bytes, problem = source.read_bytes(path)
  local text = bytes and source.decode(bytes)
  if text and text:find("\0", 1, true) then
    return nil, ("cannot read %s: it has a NUL, so it is not UTF-8 or UTF-16 text"):format(path)
  end
  return text, problem
end

---Makes the errors of a piece of code name its lines in a longer text. Lua has to read the blank
---lines that do that, so far into the text they are counted from a round number: "stdin+20000:7".
---@param line integer where the code begins
---@param code string
---@param name string a chunk name, as for `load`
---@return string code
---@return string name
function source.at_line(line, code, name)
  local blanks = (line - 1) % LINES_IN_A_PAGE
  local skipped = line - 1 - blanks
  return ("\n"):rep(blanks) .. code, skipped > 0 and ("%s+%d"):format(name, skipped) or name
end

-- What word processors, web pages and terminals put among the characters that were typed.
local LOOKALIKES = {
  ["“"] = 'the curly quote “; use "', ["”"] = 'the curly quote ”; use "',
  ["‘"] = "the curly quote ‘; use '", ["’"] = "the curly quote ’; use '",
  ["–"] = "the dash –; use -", ["—"] = "the dash —; use --", ["−"] = "the minus sign −; use -",
  ["\194\160"] = "a no-break space; use a plain one",
  ["\27"] = "a terminal's colour codes; remove them",
}

---@param text string
---@param number integer?
---@return string? description of the first lookalike on that line
function source.lookalike(text, number)
  for line in lines_of(text) do
    number = number and number - 1
    for character in (number == 0 and line or ""):gmatch "[\27\194-\244][\128-\191]*" do
      if LOOKALIKES[character] then
        return LOOKALIKES[character]
      end
    end
  end
end

return source
