-- Runs neap's column of the table in docs/from-strudel.md.
local sandbox = require "spec.help.sandbox"

local CYCLES = 4

-- For a row's first cell, the onsets that Strudel 1.2.4 gives for its second, as `describe_onsets`
-- writes them. The rows that are absent are commands, or differ as the page says.
local from_strudel = {}
for name, onsets in sandbox.read("spec/help/strudel_onsets.txt"):gmatch "([^\t\n]+)\t([^\n]+)" do
  from_strudel[name] = onsets
end

-- "start:value" for each onset, in order. A note counts semitones from middle C.
local function describe_onsets(p)
  local onsets = {}
  for i, event in ipairs(p:onsets(0, CYCLES)) do
    local value = event.value.cutoff or event.value.note or event.value.n or event.value.s
    value = type(value) == "number" and ("%g"):format(value) or value
    onsets[i] = { start = event.start, text = tostring(event.whole.start) .. ":" .. value }
  end
  table.sort(onsets, function(a, b)
    return a.start < b.start or a.start == b.start and a.text < b.text
  end)
  for i, onset in ipairs(onsets) do
    onsets[i] = onset.text
  end
  return table.concat(onsets, " ")
end

describe("the table for Strudel's users:", function()
  local rows, page = {}, sandbox.read "docs/from-strudel.md"
  for name, cell in page:gmatch "\n| ([^|]+) | `[^|]+` | (`[^|]+`)" do
    rows[name] = cell
    it(name, function()
      for code in cell:gmatch "`(.-)`" do
        sandbox.run(code, "=" .. name)
      end
      if from_strudel[name] then
        local p = sandbox.run(cell:match "`(.-)`", "=" .. name)
        assert.equal(from_strudel[name], describe_onsets(p))
      end
    end)
  end

  it("has each row that Strudel's onsets were taken for", function()
    assert.is_not_nil(next(from_strudel))
    for name in pairs(from_strudel) do
      assert(rows[name], name)
    end
  end)
end)
