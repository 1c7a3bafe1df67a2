local core = require "neap.core"
local helper = require "spec.helper"
local neap = require "neap"
local rows = require "neap.help.rows"
local sandbox = require "spec.help.sandbox"

local owners = {
  [""] = neap,
  ["Pattern:"] = core.methods,
  ["Player:"] = require("neap.player").methods,
  ["Frac:"] = getmetatable(frac(1)).__index,
}

-- Other specs register functions of their own, so the names are asked of a fresh process.
local LIST_NAMES = [[
  for name in pairs(neap) do print(name) end
  for name in pairs(require("neap.core").methods) do print("Pattern:" .. name) end
  for name in pairs(require("neap.player").methods) do print("Player:" .. name) end
  for name in pairs(getmetatable(frac(1)).__index) do print("Frac:" .. name) end]]

describe("the rows", function()
  it("cover every public name", function()
    local names, missing = require("spec.program.process").run { "-e", LIST_NAMES }.out, {}
    assert.matches("Player:hush", names)
    for name in names:gmatch "%S+" do
      local as_function = rows.by_name[name:match "^Pattern:(.*)" or ""]
      local has_row = rows.by_name[name] or as_function and as_function.is_native
      missing[#missing + 1] = not has_row and name ~= "_VERSION" and name or nil
    end
    assert.same({}, missing, "these need an @api comment; see docs/adding.md")
  end)

  it("name only what exists, and nothing twice", function()
    for _, row in ipairs(rows.all) do
      for _, name in ipairs(row.names) do
        local owner, member = name:match "^(.-)([^:]*)$"
        assert(owners[owner][member], name .. " does not exist")
        assert(rows.by_name[name] == row, name .. " has two rows")
      end
    end
  end)
end)

describe("the example of", function()
  for _, row in ipairs(rows.all) do
    it(row.name .. " uses it, and if it is a pattern, has events and obeys the laws", function()
      assert.matches("%S.*%.$", row.summary)
      local is_used = false
      for _, name in ipairs(row.names) do
        is_used = is_used or row.example:find("%f[%w_]" .. name:match "[^:]*$" .. "%f[^%w_]")
      end
      assert(is_used, row.example)
      if row.example:find "enableLink" then
        return -- Link uses the network, so only scripts/check-link turns it on
      end

      local result = sandbox.run(row.example, "=example")
      assert(result ~= nil or not row.is_native, "it gives nothing")
      if core.ispattern(result) and not rawequal(result, silence) then
        assert(#result:query(0, 8) > 0, "it has no events")
        helper.assert_laws(result, -1, 2)
      end
    end)
  end
end)
