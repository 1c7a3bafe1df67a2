-- Notation that only arranges constants is compiled to a table, which must change no answer.
local neap = require("neap")

local function shown(events)
  local lines = {}
  for i, e in ipairs(events) do
    lines[i] = ("%s %s %s %s %s"):format(
      tostring(e.whole.start), tostring(e.whole.stop),
      tostring(e.part.start), tostring(e.part.stop), e.value
    )
  end
  return lines
end

describe("notation that repeats", function()
  for _, text in ipairs({
    "a [b c] d*4 <e f>",
    "~ ~ a ~",
    "<a ~ [b ~]> ~",
    "a@3 [b c@2]@2",
    "[a,b] <[c,d,e] f>",
    "a,b",
    "{a b c}%4",
    "[a b]*1.5",
    "[a b c]/5",
    "a/2 b",
    "a b, c d e",
    "<a b c d e> <a b c d e f g> <a b c>",
    "[a ~!699]",
  }) do
    it("answers for '" .. text .. "' as it does beside a layer that does not", function()
      -- The layer is left to chance, and never plays.
      local plain, beside = neap.mini(text), neap.mini("[" .. text .. "], z?1")
      local count = 0
      for _, cycle in ipairs({ 0, -7, 1000003, 2 ^ 52, 2 ^ 70 }) do
        local p, q = neap.early(cycle, plain), neap.early(cycle, beside)
        for step = -14, 14, 3 do
          for _, length in ipairs({ 0, 1, 5, 29 }) do
            local from, to = step / 12, (step + length) / 12
            local expected = shown(q:query(from, to))
            assert.same(expected, shown(p:query(from, to)))
            assert.same(shown(q:onsets(from, to)), shown(p:onsets(from, to)))
            count = count + #expected
          end
        end
      end
      assert.is_true(count > 100)
    end)
  end
end)
