-- Translates Tidal's Haskell to Lua, a block at a time.
local code = require "neap.tidal.code"
local context = require "neap.tidal.context"
local functions = require "neap.tidal.functions"
local lex = require "neap.tidal.lexer"
local parse = require "neap.tidal.parser"
local print_code = require "neap.tidal.printer"
local translator = require "neap.tidal.translator"

local translate = {}

---The first line of a block that works on lists.
translate.LISTS_LINE = 'local lists = require "neap.lists"\n'

---@class neap.tidal.Scope
---@field bindings neap.tidal.Bindings
---@field globals table<string, string> the Lua name of each definition

---@return neap.tidal.Scope scope a record of what blocks have defined, as yet empty
function translate.scope()
  return { bindings = {}, globals = {} }
end

---@generic T: table
---@param source T
---@return T
local function copy(source)
  local result = {}
  for key, value in pairs(source) do
    result[key] = value
  end
  return result
end

---@param statements table[]
---@param scope neap.tidal.Scope
---@param returns boolean
local function write_statements(statements, scope, returns)
  for i, statement in ipairs(statements) do
    context.at = statement.at
    local is_result = returns and i == #statements
    local value
    if statement.tag == "define" or statement.tag == "bind" then
      translator.statement(statement, scope.bindings, scope.globals)
    else
      -- Its locals get a block of their own, so as to hide nothing from the rest of a file.
      local frame = context.new_frame()
      context.writing(frame, function()
        value = translator.statement(statement, scope.bindings)
        local finish = is_result and functions.finish or translator.perform
        finish(value)
      end)
      local block, has_locals = code.new("block", "action", nil, frame.statements), false
      for _, inner in ipairs(block) do
        has_locals = has_locals or inner.tag == "local"
      end
      local emit = has_locals and not is_result and context.emit or functions.finish
      emit(block)
    end
  end
end

---@param text string
---@param scope neap.tidal.Scope
---@param first_line integer
---@param returns boolean
---@return string
local function translate_block(text, scope, first_line, returns)
  local taken = {}
  for _, name in pairs(scope.globals) do
    taken[name] = true
  end
  context.start({ line = first_line, column = 1 }, taken)
  local tokens, comments = lex(text, first_line)
  write_statements(parse(tokens), scope, returns)
  local source = print_code(context.frame.statements, comments)
  if context.uses_lists then
    source = translate.LISTS_LINE .. source
  end
  local _, refusal = load(source, "=Lua")
  if refusal then
    context.fail("this is more than Lua can hold (%s)", refusal:match "^[^\n]*")
  end
  return source
end

---A block that cannot be read leaves the scope as it was.
---@param text string
---@param scope? neap.tidal.Scope
---@param first_line? integer
---@param options? { returns: boolean } whether the Lua returns the value of a last expression
---@return string? source statements for an environment with neap's names
---@return neap.tidal.Fault? fault
function translate.block(text, scope, first_line, options)
  scope = scope or translate.scope()
  local draft = { bindings = copy(scope.bindings), globals = copy(scope.globals) }
  local returns = options and options.returns or false
  local ok, result = pcall(translate_block, text, draft, first_line or 1, returns)
  if ok then
    scope.bindings, scope.globals = draft.bindings, draft.globals
    return result
  elseif type(result) == "table" then
    return nil, result
  end
  return nil, { line = context.at.line, column = context.at.column, message = tostring(result) }
end

---@param line string
---@param depth integer how many {- comments are open before it
---@return integer depth after it
local function comment_depth(line, depth)
  local position = 1
  while true do
    position = line:find('[{"-]', position)
    local pair = position and line:sub(position, position + 1)
    if not pair or depth == 0 and pair == "--" then
      return depth
    elseif pair == "{-" or pair == "-}" and depth > 0 then
      depth, position = depth + (pair == "{-" and 1 or -1), position + 2
    else
      position = depth == 0 and line:match('^"[^"]*"()', position) or position + 1
    end
  end
end

---Cuts a file at its blank lines, except for those inside a {- comment -}.
---@param text string
---@return { text: string, line: integer }[] blocks
function translate.split(text)
  local blocks, lines, number, position, depth = {}, nil, 0, 1, 0
  local last_closer = text:match "^.*()%-}" or 0
  for line in (text .. "\n"):gmatch "([^\n]*)\n" do
    number, position = number + 1, position + #line + 1
    if line:find "%S" or depth > 0 and position <= last_closer then
      if not lines then
        lines = {}
        blocks[#blocks + 1] = { text = lines, line = number }
      end
      lines[#lines + 1], depth = line:gsub("\r$", ""), comment_depth(line, depth)
    else
      lines, depth = nil, 0
    end
  end
  for _, block in ipairs(blocks) do
    block.text = table.concat(block.text, "\n")
  end
  return blocks
end

return translate
