-- The further forms of each control, such as nTake and cutoffbus. There are over a thousand, so
-- each is made when it is first asked for.
local core = require "neap.core"

local forms = {}

---@type table<string, { as_function: function, as_method: function }>
local made = {}

---@param name any
---@param form "as_function"|"as_method"
---@return function?
function forms.find(name, form)
  if not made[name] and type(name) == "string" then
    local as_function, as_method = core.control_form(name)
    made[name] = as_function and { as_function = as_function, as_method = as_method }
  end
  return made[name] and made[name][form]
end

return forms
