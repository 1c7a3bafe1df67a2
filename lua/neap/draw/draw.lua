-- `draw`: a pattern as a grid in the terminal, or as an SVG file.
local core = require "neap.core"
local grid = require "neap.draw.grid"
local lanes = require "neap.draw.lanes"
local svg = require "neap.draw.svg"
local text = require "neap.util.text"

local MAX_CYCLES = 4096

---@param path string
---@param picture string
local function save(path, picture)
  local file, reason = core.open_atomic_file(path)
  if file then
    file:write(picture)
    reason = select(2, file:commit())
  end
  if reason then
    core.fail(("draw: cannot write %s: %s"):format(path, reason))
  end
end

---@param p neap.Pattern|string
---@param cycles? number|userdata
---@param path? string
return function(p, cycles, path)
  p = core.topattern(p, "draw")
  local stop = core.to_cycle(cycles == nil and 1 or cycles, "draw", "cycles")
  local length = stop:tonumber()
  if length <= 0 or length > MAX_CYCLES then
    local message = "draw: argument 'cycles': expected a number above 0 and up to %d, got %s"
    core.fail(message:format(MAX_CYCLES, text.of(cycles)))
  end
  if path == nil then
    print(grid.show(lanes.of_pattern(p, stop, grid.samples(length)), length))
  elseif type(path) == "string" and path:lower():find "%.svg$" and not path:find("\0", 1, true) then
    save(path, svg.show({ { lanes = lanes.of_pattern(p, stop, svg.samples(length)) } }, length))
  else
    core.fail("draw: argument 'file': expected a name that ends in .svg, got " .. text.of(path))
  end
end
