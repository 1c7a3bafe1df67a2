-- Walks the rows of the outputs.
local neap = require "neap"
local command_line = require "neap.cli.options"
local core = require "neap.core"
local read_options = require "neap.player.options"

local GOOD = { flag = true, text = "some", port_name = "some", address = "127.0.0.1:9" }
local BAD = { flag = 1, number = "1", text = 1, port_name = "", address = "127.0.0.1:0" }

local function assert_refused(text, options)
  local is_read, problem = pcall(read_options, options)
  assert.is_false(is_read)
  assert.is_truthy(problem:find(text, 1, true), problem)
end

local function kind_named(name)
  for _, kind in ipairs(core.outputs()) do
    if kind.name == name then
      return kind
    end
  end
end

describe("the kinds of output", function()
  it("have the released names, and share no name of an output or an option", function()
    for _, name in ipairs { "dirt", "audio", "midi", "print", "none" } do
      assert.is_true(kind_named(name).is_public)
    end
    local kinds, options = {}, read_options { out = "none" }
    local seen = { out = true, samples = true, clock = true, cycles = true, listen = true }
    for _, kind in ipairs(core.outputs()) do
      assert.is_nil(kinds[kind.name])
      kinds[kind.name] = true
      for _, option in ipairs(kind.options) do
        assert.is_nil(seen[option.name])
        seen[option.name] = true
        assert.equal(kind.is_public, options[option.name] ~= nil)
      end
    end
  end)

  for _, kind in ipairs(core.outputs()) do
    it(kind.name .. " can be named only if it is public", function()
      local usage = command_line.describe():match "any of (%S+)"
      assert.equal(kind.is_public, (("," .. usage .. ","):find("," .. kind.name .. ",")) ~= nil)
      if kind.is_public then
        assert.same({ kind.name }, read_options({ out = kind.name }).out)
        assert_refused(kind.name, { out = "nowhere" })
      else
        assert_refused("unknown output", { out = kind.name })
      end
    end)

    for _, option in ipairs(kind.options) do
      local function with(value)
        return { out = kind.is_public and "none" or nil, [option.name] = value,
          clock = not kind.is_public and kind.name or nil }
      end

      it(("%s checks %s, and has a default"):format(kind.name, option.name), function()
        assert.same(read_options(with(option.default))[option.name],
          read_options(with(nil))[option.name])
        assert_refused(option.name .. ": expected", with(BAD[option.type]))
        assert_refused(option.name, { nonsense = true })
        for _, limit in ipairs { option.min, option.max } do
          assert.equal(limit, read_options(with(limit))[option.name])
          assert_refused(option.unit, with(limit + (limit == option.min and -0.01 or 0.01)))
          assert_refused(option.unit, with(0 / 0))
        end
      end)

      if kind.is_public then
        it(("%s has a flag for %s"):format(kind.name, option.name), function()
          local flag, value = "--" .. option.name:gsub("_", "-"), GOOD[option.type] or option.max
          local args = { "--out", "none", flag, option.type ~= "flag" and tostring(value) or nil }
          local given = command_line.for_outputs(assert(command_line.parse(args)))
          assert.same({ out = { "none" }, [option.name] = value }, given)
          assert.same({ "none", option.adds_output and kind.name or nil }, read_options(given).out)
          assert.is_truthy(command_line.describe():find(option.help, 1, true))
        end)
      end
    end
  end

  it("say which controls they heed", function()
    local function heeding(key)
      local names = {}
      for name in ("dirt audio midi print none audio_file midi_file"):gmatch "%S+" do
        names[#names + 1] = kind_named(name).heeds(key) and name or nil
      end
      return table.concat(names, " ")
    end
    assert.equal("dirt audio midi print audio_file midi_file", heeding "midinote")
    assert.equal("dirt audio print audio_file", heeding "cutoff")
    assert.equal("dirt midi print midi_file", heeding "ccn")
    assert.equal("dirt print", heeding "tomdecay")
    assert.equal("dirt audio print audio_file", heeding "^cutoff")
    assert.equal("dirt print", heeding "^tomdecay")
    assert.equal("audio print audio_file", heeding "lpenv")
  end)

  it("are right that the built-in sound ignores the rest", function()
    local function sound_of(controls)
      local player = neap.player { clock = "pulled", rate = 8000, on_message = function() end }
      controls.s = "bd"
      player:d1(neap.pure(controls))
      local frames = player:pull(400)
      player:close()
      return frames
    end
    local file = assert(io.open "core/controls/control_table.h")
    local rows, ignored = file:read "*a", {}
    file:close()
    for key in rows:gmatch '\nCONTROL%(([%w_]+), "[%w_]+", READ_NUMBER' do
      ignored[key] = not kind_named("pulled").heeds(key) and 0.7 or nil
    end
    assert.equal(0.7, ignored.tomdecay)
    assert.is_true(sound_of(ignored) == sound_of {})
    assert.is_false(sound_of { crush = 2 } == sound_of {})
  end)
end)
