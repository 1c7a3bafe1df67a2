-- Follows the brackets, blocks and long strings of Lua code, a line at a time.
local CHANGES = {
  ["("] = 1, ["["] = 1, ["{"] = 1, ["function"] = 1, ["do"] = 1, ["if"] = 1, ["repeat"] = 1,
  [")"] = -1, ["]"] = -1, ["}"] = -1, ["end"] = -1, ["until"] = -1,
}
local TOKENS = { "^%s+", "^[%w_]+", "^%-%-[^\n]*", '^"[^"\n]*"', "^'[^'\n]*'", "^." }

---@param line string
---@param at integer
---@return string?
local function token_at(line, at)
  for _, pattern in ipairs(TOKENS) do
    local token = line:match(pattern, at)
    if token then
      return token
    end
  end
end

---@return fun(line: string): boolean # whether anything is still open after one more line
return function()
  local depth, closer = 0, nil
  return function(line)
    line = line:gsub("\\[\\\"']", "")
    local at = 1
    while at <= #line do
      local level, inside = line:match("^%-?%-?%[(=*)%[()", at)
      if closer then
        local _, last = line:find(closer, at, true)
        at, closer = (last or #line) + 1, not last and closer or nil
      elseif level then
        at, closer = inside, "]" .. level .. "]"
      else
        local token = token_at(line, at)
        at, depth = at + #token, depth + (CHANGES[token] or 0)
      end
    end
    return depth > 0 or closer ~= nil
  end
end
