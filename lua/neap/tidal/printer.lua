-- Writes Lua code as text, with line breaks where the Haskell had them, and with its comments.
local WIDTH = 90

local PRECEDENCE = {
  ["or"] = 1, ["and"] = 2, ["=="] = 3, ["~="] = 3, ["<"] = 3, ["<="] = 3, [">"] = 3, [">="] = 3,
  [".."] = 4, ["+"] = 5, ["-"] = 5, ["*"] = 6, ["/"] = 6, ["%"] = 6, ["^"] = 8,
}
local UNARY, LITERAL, PREFIX = 7, 9, 10
local ESCAPES = { ['"'] = '\\"', ["\\"] = "\\\\", ["\n"] = "\\n", ["\t"] = "\\t" }

-- Until the comments are placed, the text has a marker for each node's line in the Haskell.
local MARKER = "\1(%-?%d+)\2"

-- How to write each tag. A writer also gives its precedence, unless it never needs brackets.
local writers = {}

---@param node neap.tidal.Code
---@return string
local function marker(node)
  return ("\1%d\2"):format(node.line)
end

---@param node neap.tidal.Code
---@param weakest? integer the least precedence that needs no brackets
---@return string
local function write(node, weakest)
  local text, precedence = writers[node.tag](node)
  return (precedence or PREFIX) < (weakest or 0) and "(" .. text .. ")" or text
end

---@param text string
---@return string
local function indent(text)
  return (text:gsub("\n", "\n  "))
end

---@param text string
---@return boolean
local function is_too_wide(text)
  return #text > WIDTH and #text:match("^[^\n]*"):gsub(MARKER, "") > WIDTH
end

---@param node neap.tidal.Code
---@param first integer
---@return string[]
local function parts(node, first)
  local texts = {}
  for i = first, #node do
    texts[#texts + 1] = write(node[i])
  end
  return texts
end

local statements

---@param node neap.tidal.Code
---@return string
local function statement(node)
  if node.tag == "block" then
    return "do" .. indent("\n" .. statements(node)) .. "\nend"
  elseif node.tag == "choice" then
    local yes, no = indent("\n" .. statement(node[2])), indent("\n" .. statement(node[3]))
    return ("if %s then%s\nelse%s\nend"):format(write(node[1]), yes, no)
  end
  local text = write(node)
  if node.kind and node.tag ~= "call" and node.tag ~= "method" then
    return "local _ = " .. text
  end
  return text:find "^%(" and "do " .. text .. " end" or text
end

---@param list neap.tidal.Code[]
---@return string
function statements(list)
  local texts = {}
  for i, node in ipairs(list) do
    texts[i] = statement(node)
  end
  return table.concat(texts, "\n")
end

---@param node neap.tidal.Code a call or a method
---@return string
local function arguments(node)
  local texts = parts(node, 2)
  local is_bare = #texts == 1 and (node[2].tag == "string" or node[2].tag == "table")
  if is_bare and (node.tag == "call" or node[2].tag == "string") then
    return texts[1]
  end
  local flat = table.concat(texts, ", ")
  if #texts > 1 and is_too_wide(flat) then
    return "(" .. indent("\n" .. table.concat(texts, ",\n")) .. "\n)"
  end
  return "(" .. flat .. ")"
end

---@param node neap.tidal.Code
---@return string text
---@return integer precedence
function writers.atom(node)
  local is_literal = node.text:find "^%d" or node.text == "true" or node.text == "false"
  return node.parameter and node.text or marker(node) .. node.text, is_literal and LITERAL or PREFIX
end

---@param node neap.tidal.Code
---@return string text
---@return integer precedence
function writers.string(node)
  local text = node.text:gsub('[%c"\\]', function(character)
    return ESCAPES[character] or ("\\%03d"):format(character:byte())
  end)
  return marker(node) .. (node.comment or "") .. '"' .. text .. '"', LITERAL
end

---@param node neap.tidal.Code
---@return string
function writers.call(node)
  return write(node[1], PREFIX) .. arguments(node)
end

---@param node neap.tidal.Code
---@return string
function writers.method(node)
  local links = {}
  while node.tag == "method" do
    table.insert(links, 1, node)
    node = node[1]
  end
  local text, line, is_broken = write(node, PREFIX), node.line, false
  for _, link in ipairs(links) do
    local call = marker(link) .. ":" .. link.text .. arguments(link)
    local breaks = link.line ~= line and not node.parameter
      or is_too_wide(text:sub(-4 * WIDTH):reverse():match("^[^\n]*"):reverse() .. call)
    is_broken, line, node = is_broken or breaks, link.line, link
    call = breaks and "\n" .. call or call
    text = text .. (is_broken and indent(call) or call)
  end
  return text
end

---@param node neap.tidal.Code
---@return string
function writers.index(node)
  return write(node[1], PREFIX) .. "[" .. write(node[2]) .. "]"
end

---@param node neap.tidal.Code
---@return string text
---@return integer precedence
function writers.unary(node)
  return node.text .. write(node[1], UNARY + 1), UNARY
end

---@param node neap.tidal.Code
---@return string text
---@return integer precedence
function writers.binary(node)
  local level, groups_right = PRECEDENCE[node.text], node.text == "^" or node.text == ".."
  local left = write(node[1], groups_right and level + 1 or level)
  local right = write(node[2], groups_right and level or level + 1)
  local is_fraction = node.text == "/" and node.kind == "number" and not (left .. right):find " "
  return left .. (is_fraction and "/" or " " .. node.text .. " ") .. right, level
end

---@param node neap.tidal.Code
---@return string text
---@return integer precedence
function writers.choice(node)
  local condition, yes, no = write(node[1], 2), write(node[2], 3), write(node[3], 1)
  if node[2].kind == "boolean" or node[3].kind == "boolean" or node.kind == "action" then
    return ("(function() if %s then return %s end return %s end)()"):format(condition, yes, no)
  end
  return ("%s and %s or %s"):format(condition, yes, no), 1
end

---@param node neap.tidal.Code
---@return string
function writers.field(node)
  return (node.text or "[" .. write(node[1]) .. "]") .. " = " .. write(node[2])
end

---@param text string
---@return integer? line the first line of the Haskell from which it came
local function earliest_line(text)
  local earliest
  for line in text:gmatch(MARKER) do
    earliest = math.min(earliest or math.huge, tonumber(line))
  end
  return earliest
end

---@param texts string[] short items
---@return string[] lines each with as many as fit
local function packed(texts)
  local lines = { texts[1] }
  for i = 2, #texts do
    local longer = lines[#lines] .. ", " .. texts[i]
    if is_too_wide(longer) or earliest_line(texts[i]) ~= earliest_line(texts[i - 1]) then
      lines[#lines + 1] = texts[i]
    else
      lines[#lines] = longer
    end
  end
  return lines
end

---@param node neap.tidal.Code
---@return string text
---@return integer precedence
function writers.table(node)
  local texts, is_tall = parts(node, 1), false
  for _, text in ipairs(texts) do
    is_tall = is_tall or text:find "\n" or (earliest_line(text) or 0) > node.line
  end
  local flat = "{" .. table.concat(texts, ", ") .. "}"
  if not is_tall and not is_too_wide(flat) then
    return flat, LITERAL
  elseif node.item == "number" then
    texts = packed(texts)
  end
  return "{" .. indent("\n" .. table.concat(texts, ",\n")) .. ",\n}", LITERAL
end

---@param node neap.tidal.Code a lambda
---@param may_be_flat boolean
---@return string text from its parameters on
local function function_body(node, may_be_flat)
  local head, body = "(" .. node.text .. ")", statements(node)
  if may_be_flat and not body:find "\n" and not is_too_wide(body) then
    return head .. " " .. body .. " end"
  end
  return head .. indent("\n" .. body) .. "\nend"
end

---@param node neap.tidal.Code
---@return string text
---@return integer precedence
function writers.lambda(node)
  return "function" .. function_body(node, true), LITERAL
end

---@param node neap.tidal.Code
---@return string
function writers.block(node)
  return "(function()" .. indent("\n" .. statements(node)) .. "\nend)()"
end

---@param node neap.tidal.Code
---@return string
writers["return"] = function(node)
  return "return " .. write(node[1])
end

---@param node neap.tidal.Code
---@return string
function writers.global(node)
  if node[1].tag == "lambda" then
    return marker(node) .. "function " .. node.text .. function_body(node[1], false)
  end
  return marker(node) .. node.text .. " = " .. write(node[1])
end

---@param node neap.tidal.Code
---@return string
writers["local"] = function(node)
  return "local " .. writers.global(node)
end

---@param comment neap.tidal.Comment
---@return string
local function comment_text(comment)
  return (comment.text:find "^%[" and "-- " or "--") .. comment.text
end

---Gives each comment to the first line of Lua that came from its own line, or from the next.
---@param lines { text: string, before: string[], after: string[] }[]
---@param comments neap.tidal.Comment[]
---@return string[] leftovers those that follow all the code
local function place(lines, comments)
  local homes, sources, leftovers = {}, {}, {}
  for _, line in ipairs(lines) do
    for source in line.text:gmatch(MARKER) do
      source = tonumber(source)
      sources[#sources + 1] = not homes[source] and source or nil
      homes[source] = homes[source] or line
    end
  end
  table.sort(sources)
  local next_source = 1
  for _, comment in ipairs(comments) do
    while sources[next_source] and sources[next_source] < comment.line do
      next_source = next_source + 1
    end
    local home = homes[sources[next_source]]
    local trails = sources[next_source] == comment.line and not comment.is_alone
    table.insert(trails and home.after or home and home.before or leftovers, comment_text(comment))
  end
  return leftovers
end

---@param list neap.tidal.Code[] statements
---@param comments neap.tidal.Comment[]
---@return string
return function(list, comments)
  local lines, output = {}, {}
  for text in statements(list):gmatch "[^\n]+" do
    lines[#lines + 1] = { text = text, before = {}, after = {} }
  end
  local leftovers = place(lines, comments)
  for _, line in ipairs(lines) do
    local text = line.text:gsub(MARKER, "")
    for _, comment in ipairs(line.before) do
      output[#output + 1] = text:match "^ *" .. comment
    end
    table.insert(line.after, 1, text)
    output[#output + 1] = table.concat(line.after, " ")
  end
  output[#output + 1] = #leftovers > 0 and table.concat(leftovers, "\n") or nil
  return table.concat(output, "\n")
end
