local helper = require "spec.helper"

local function collect()
  collectgarbage()
  collectgarbage()
  collectgarbage()
end

describe("a callback", function()
  it("lives as long as any pattern that is built on it", function()
    local p = (function()
      local shift = 1 / 4
      return every(2, function(x)
        return modifyTime(x, function(t)
          return t + shift
        end)
      end, "a"):fast(1)
    end)()
    collect()
    assert.same({ "1/4 1 a" }, helper.onsets(p))
  end)

  it("is collected even if it refers to its own pattern", function()
    local watched = setmetatable({}, { __mode = "k" })
    local function make()
      local p
      p = modifyTime("a", function(t)
        return p and t
      end)
      watched[p] = #p:query(0, 1)
    end
    make()
    collect()
    assert.is_nil(next(watched))
  end)

  it("raises its error from the query, and can be tried again", function()
    local is_broken = true
    local p = modifyTime("a", function(t)
      return is_broken and error "broken" or t
    end)
    helper.assert_fails("broken", p.query, p, 0, 1)
    is_broken = false
    assert.same({ "0 1 a" }, helper.onsets(p))
  end)

  it("is named when its result is of no use", function()
    local p = modifyTime("a", function()
      return 0 / 0
    end)
    helper.assert_fails("modifyTime: argument 'f': expected a finite number", p.query, p, 0, 1)
  end)

  it("may query other patterns", function()
    local p = modifyTime("a", function(t)
      return t + mini("0.25"):query(0, 1)[1].value
    end)
    assert.same({ "1/4 1 a" }, helper.onsets(p))
  end)

  it("is stopped when it queries its own pattern without end", function()
    local p
    p = modifyTime("a", function()
      return #p:query(0, 1)
    end)
    helper.assert_fails("callbacks nested too deeply", p.query, p, 0, 1)
  end)

  it("runs inside a coroutine, but cannot yield", function()
    local p = modifyTime("a", function(t)
      return t
    end)
    assert.same({ "0 1 a" }, coroutine.wrap(helper.onsets)(p))
    local yielding = modifyTime("a", coroutine.yield)
    helper.assert_fails("yield", coroutine.wrap(helper.onsets), yielding)
  end)
end)
