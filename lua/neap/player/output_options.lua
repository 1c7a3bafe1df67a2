-- The outputs that a user can name, and the checks of their options, from the rows in core/output.
local core = require "neap.core"
local connections = require "neap.player.port_options"
local write_number = require("neap.util.text").number

---@class neap.OutputOption
---@field name string
---@field type "flag"|"number"|"text"|"port_name"|"address"
---@field placeholder? string for its value in --help
---@field help string
---@field default boolean|number|string as a user would give it
---@field min? number of a number, as are the next two
---@field max? number
---@field unit? string
---@field adds_output boolean giving it adds its output to those that are named

---@class neap.OutputKind
---@field name string
---@field summary string
---@field title? string what help calls it, if it plays its events
---@field options neap.OutputOption[]
---@field is_public boolean
---@field makes_sound boolean
---@field has_port boolean that others connect to
---@field heeds fun(key: string): boolean whether a control can change what it plays

local outputs = {
  ---@type neap.OutputKind[]
  kinds = core.outputs(),
  ---@type table<string, neap.OutputKind>
  named = {},
  ---@type string[]
  public_names = {},
  ---@type neap.OutputOption[]
  public_options = {},
}

for _, kind in ipairs(outputs.kinds) do
  outputs.named[kind.name] = kind
  if kind.is_public then
    table.insert(outputs.public_names, kind.name)
    for _, option in ipairs(kind.options) do
      table.insert(outputs.public_options, option)
    end
  end
end

local expect = connections.expect

-- Each checks a value of its type, and returns it as core.open_engine takes it.
---@type table<string, fun(option: neap.OutputOption, value: any): any>
local READERS = {
  flag = function(option, value)
    return connections.read_flag(option.name, value)
  end,
  number = function(option, value)
    expect(type(value) == "number" and value >= option.min and value <= option.max, option.name,
      ("%s from %s to %s"):format(option.unit, write_number(option.min), write_number(option.max)),
      value)
    return value
  end,
  text = function(option, value)
    expect(type(value) == "string", option.name, "a name", value)
    return value
  end,
  port_name = function(option, value)
    return connections.read_port_name(option.name, value)
  end,
  address = function(option, value)
    local host, port = connections.split_address(tostring(value or option.default))
    port = tonumber(port)
    expect(port and port >= 1 and port <= 65535, option.name,
      "HOST:PORT, such as " .. option.default, value)
    return { host = host, port = port }
  end,
}

---Checks the options of one kind, and puts them or their defaults in `settings`.
---@param kind neap.OutputKind
---@param options table
---@param settings table
---@return boolean is_asked_for whether one of them adds the output
function outputs.read_options(kind, options, settings)
  local is_asked_for = false
  for _, option in ipairs(kind.options) do
    local value = options[option.name]
    is_asked_for = is_asked_for or option.adds_output and value ~= nil and value ~= false
    if value == nil then
      value = option.default
    end
    settings[option.name] = READERS[option.type](option, value)
  end
  return is_asked_for
end

return outputs
