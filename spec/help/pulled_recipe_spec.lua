local neap = require "neap"
local sandbox = require "spec.help.sandbox"

describe("the recipe for another engine", function()
  it("hands it sound, with no warning", function()
    local code = sandbox.read("docs/recipes.md"):match "another engine%s+```lua\n(.-)```"
    local heard, warnings = {}, {}
    local function open(options)
      function options.on_message(text)
        warnings[#warnings + 1] = text
      end
      return neap.player(options)
    end
    local names = { heard = heard }
    function names.require()
      return setmetatable({ player = open }, { __index = neap })
    end
    local listening = code:gsub("local sound = [^\n]*", "%0\nheard[#heard + 1] = sound")
    assert(load(listening, "=recipe", "t", names))()

    -- The last byte of a 32-bit float is one of these when its size is from 1/8 to 2.
    local loud_samples = 0
    for last_byte in table.concat(heard):gmatch "...(.)" do
      loud_samples = loud_samples + (last_byte:find "[\62\63\190\191]" and 1 or 0)
    end
    assert.is_true(loud_samples > 1000)
    assert.same({}, warnings)
  end)
end)
