-- What holds only in WebAssembly. Its name keeps it out of scripts/test.
local neap = require "neap"

local function failure(fn, ...)
  local ok, problem = pcall(fn, ...)
  assert.is_false(ok)
  return tostring(problem)
end

describe("in WebAssembly", function()
  local function stepped(options)
    options.clock, options.out = "stepped", options.out or "none"
    return neap.player(options)
  end

  for what, ask in pairs {
    ["SuperDirt"] = function() stepped { out = "dirt" } end,
    ["OSC input"] = function() stepped { listen = 6010 } end,
    ["a MIDI port"] = function() stepped { out = "midi" } end,
    ["a sound device"] = function() neap.player { out = "audio" } end,
    ["a clock of its own"] = function() neap.player { out = "none" } end,
    ["a sample folder"] = function() stepped { samples = "examples" } end,
    ["a SoundFont"] = function() stepped { soundfont = "font.sf2" } end,
  } do
    it("asking for " .. what .. " is answered in words that fit a browser", function()
      local problem = failure(ask)
      assert.matches("browser", problem)
      assert.not_matches("install", problem)
    end)
  end

  for what, deepen in pairs {
    ["time"] = function(p) return p:fast "<1 1.0 1>" end,
    ["stacks"] = function(p) return stack { p, silence } end,
    ["operators"] = function(p) return p + pure(1):slow "<1 2>" end,
    ["conditions"] = function(p) return p:every(3, rev):degradeBy(0.001) end,
    ["Lua functions"] = function(p) return p:fmap(function(v) return v end):fast "<1 1.0 1>" end,
  } do
    it("nesting of " .. what .. " is refused before the browser's stack overflows", function()
      local p = pure(1)
      assert.matches("too deeply", failure(function()
        for depth = 1, 3000 do
          p = deepen(p)
          if depth % 100 == 0 then
            p:query(1, 2)
          end
        end
      end))
      assert.equal(2, #s("bd sn"):query(0, 1))
    end)
  end
end)
