local neap = require("neap")
local n, s = neap.n, neap.s

local function failure(read, text)
  local ok, message = pcall(read, text)
  assert.is_false(ok)
  return message
end

local function says(part, message)
  assert.matches(part, message, 1, true)
end

-- The excerpt and the line with the caret, without their indent.
local function picture(message)
  return { message:match("\n  ([^\n]*)\n  ( *%^)") }
end

describe("a mistake in notation", function()
  for _, case in ipairs({
    { s, "bd [sn", "      ^", "expected a step or ']', got the end of the text" },
    { s, "bd [sn cp> hh", "         ^", "expected a step or ']', got '>'" },
    { s, "bd ] sn", "   ^", "expected a step, got ']'" },
    { s, "bd*", "   ^", "expected a factor" },
    { s, "bd*sn", "   ^", "'sn'" },
    { s, "bd(3)", "    ^", "expected ',' and a number of steps" },
    { s, "bd(3,)", "     ^", "expected a number of steps" },
    { s, "bd!1.5", "   ^", "a whole number" },
    { s, "bd@-1", "   ^", "a weight" },
    { s, "bd?2", "   ^", "odds from 0 to 1" },
    { s, "bd:", "   ^", "expected an index" },
    { s, "{bd}%", "     ^", "a number of steps" },
    { s, "a, b | c", "     ^", "square brackets" },
    { s, "bd *2 sn", "      ^", "stands apart" },
    { s, "é 2§", "   ^", "'§'" },
    { s, "太鼓 )", "     ^", "')'" },
    { s, "“bd”", "^", "curly quote “" },
    { n, "c’maj", " ^", "curly quote ’" },
    { n, "0 [1 bd] 2", "     ^", "'bd'" },
    { n, "0 .. <1 bd>", "        ^", "'bd'" },
    { n, "c'<maj mjor>", "       ^", "unknown chord 'mjor'; did you mean 'major'?" },
    { n, "c'maj'x", "      ^", "a chord modifier" },
  }) do
    local read, text, caret, words = case[1], case[2], case[3], case[4]
    it("is shown in " .. text, function()
      local message = failure(read, text)
      says(words, message)
      assert.same({ text, caret }, picture(message))
    end)
  end

  it("is shown on its own line, with tabs as spaces", function()
    assert.same({ "line 2:  sn )", "            ^" }, picture(failure(s, "bd\r\n\tsn\t)\r\nhh")))
    assert.same({ "line 1: [bd", "           ^" }, picture(failure(s, "[bd\n\n")))
  end)

  it("names what cannot be seen", function()
    says("0xE9, which is not UTF-8", failure(s, "caf\233"))
    says("U+0000", failure(s, "bd\0sn"))
  end)

  it("is shown in an excerpt of a long text", function()
    local lines = picture(failure(s, ("bd "):rep(5000) .. ")" .. (" sn"):rep(5000)))
    assert.is_true(#lines[1] < 90)
    assert.matches("^%.%.%..*%.%.%.$", lines[1])
    assert.equal(#lines[2], (lines[1]:find(")", 1, true)))
  end)

  it("keeps its caret when the word is very long", function()
    assert.equal("  ^", picture(failure(n, "0 " .. ("z"):rep(5000)))[2])
  end)
end)

describe("the limits of notation", function()
  it("allow 1 MiB", function()
    local text = ("bd  "):rep(2 ^ 18)
    assert.equal(1, #s(text):onsets(0, neap.frac(1, 2 ^ 18)))
    says("1 MiB", failure(s, text .. " "))
  end)

  it("allow nesting 200 deep", function()
    assert.equal(1, #s(("[<"):rep(100) .. "bd" .. (">]"):rep(100)):onsets(0, 1))
    says("200 deep", failure(s, ("["):rep(201) .. "bd" .. ("]"):rep(201)))
    says("200 deep", failure(s, ("1("):rep(100000)))
  end)

  it("stop endless chains", function()
    says("deep", failure(s, "bd" .. ("*1"):rep(100000)))
    says("deep", failure(s, ("{1}%"):rep(100000) .. "1"))
  end)

  local huge = { "0!999999999", "0!1e30", "0 .. 1e12", "0(3,1000000000)", "c'maj'999999999" }
  for _, text in ipairs(huge) do
    it("refuse " .. text, function()
      says("limit", failure(n, text))
    end)
  end
end)
