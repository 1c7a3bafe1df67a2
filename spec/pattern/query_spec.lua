local helper = require "spec.helper"

describe("a query", function()
  it("gives events in time order, with exact and plain times", function()
    local events = stack(s "~ sn", s "bd:3/2"):query(1 / 4, 1)
    assert.same({ { s = "bd", n = 3 }, { s = "sn" } }, { events[1].value, events[2].value })
    assert.same({ 0, 2, false }, { events[1].start, events[1].stop, events[1].onset })
    assert.same({ 0.5, 1, true }, { events[2].start, events[2].stop, events[2].onset })
    assert.equal(frac(1, 4), events[1].part.start)
    assert.equal(frac(2), events[1].whole.stop)
  end)

  it("keeps simultaneous events in the order in which they were written", function()
    local expected = ("a b c "):rep(8):sub(1, -2)
    assert.equal(expected, helper.sounds(s "a*8, b*8, c*8"))
  end)

  it("gives a signal no whole, and samples it at the start", function()
    assert.same({ "1/4 1/2 of signal 0.25" }, helper.parts(saw, 1 / 4, 1 / 2))
    assert.same({}, saw:onsets(0, 1))
  end)

  it("can ask about an instant", function()
    assert.same({ "1/2 1/2 of 1/2 1 b" }, helper.parts("a b", 1 / 2, 1 / 2))
    assert.same({ "0 0 of 0 1/2 b" }, helper.parts(rev "a b", 0, 0))
    assert.same({}, mini("a b"):onsets(0, 0))
  end)

  it("is of cycle 0, or of one cycle, unless told otherwise", function()
    assert.equal("a", mini("<a b>"):query()[1].value)
    assert.equal(1, #mini("<a b>"):query(1))
  end)

  it("gives numerals as numbers, unless they were read as words", function()
    assert.same({ 808, 0.5, "bd" }, helper.values "808 1%2 bd")
    assert.same({ "808", "007" }, helper.values(s "808 007", 0, 1, "s"))
    assert.same({ "1" }, helper.values(pure "1"))
  end)

  it("can trace events to where they were written", function()
    local event = (s "bd [sn hh]" .. n "<12 3>"):trace(1 / 2, 3 / 4)[1]
    assert.same({
      { text = "bd [sn hh]", from = 5, to = 6 },
      { text = "<12 3>", from = 2, to = 3 },
    }, event.sources)
  end)

  it("refuses a span that runs backwards", function()
    helper.assert_fails("query: argument 'to': 1 is before `from`", silence.query, silence, 2, 1)
  end)

  it("names the limit that it passes, and the next one works", function()
    helper.assert_fails("too much work", silence.query, mini "[~ ~]*1e12", 0, 1)
    assert.same({ "a" }, helper.values "a")
  end)
end)

describe("a pattern", function()
  it("prints its first cycle", function()
    assert.equal("0 > 1/2 (1)  {s=bd}\n1/2 > 1      {n=2, s=sn}", tostring(s "bd/2 sn:2"))
    assert.equal("~ 0 > 1  0.5", tostring(sine))
    assert.matches("and 36 more$", tostring(s "bd*100"))
  end)

  it("may be 2,000 deep and no deeper", function()
    local p = s "bd sn"
    for _ = 1, 1990 do
      p = rev(p)
    end
    assert.equal("bd sn", helper.sounds(p))
    helper.assert_fails("the limit is a depth of 2000", function()
      for _ = 1, 20 do
        p = rev(p)
      end
    end)
  end)

  it("outlives the Lua values that it was built from", function()
    local p = every("<2 3>", fast(2), s("bd" .. " sn") .. pF("wob" .. "ble", frac(1, 2)))
    collectgarbage()
    collectgarbage()
    assert.same({ s = "bd", wobble = 0.5 }, helper.values(p)[3])
  end)
end)

describe("asking for onsets alone", function()
  it("finds those of a whole query, though it skips work", function()
    local writer, count = require "spec.random_patterns"(7), 0
    for _, row in ipairs(writer.rows) do
      local source = ("stack(%s, s'bd/2'):late(1/8) .. n'0 1 2'"):format(writer:call(row, 2))
      local is_built, p = pcall(helper.evaluate, source)
      local is_playable, events = pcall(is_built and p.query, p, 1 / 3, 2)
      if is_playable then
        local expected = {}
        for _, event in ipairs(events) do
          expected[#expected + 1] = event.onset and event or nil
        end
        assert.same(expected, p:onsets(1 / 3, 2), source)
        count = count + #expected
      end
    end
    assert.is_true(count > 100)
  end)
end)
