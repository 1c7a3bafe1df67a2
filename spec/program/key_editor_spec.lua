-- The line editor of Windows, on a console that is a list of keys and a few strings.
require "neap"
local open_editor = require "neap.cli.repl.key_editor"

describe("the editor of single keys", function()
  local editor, keys, drawn, kept, is_held

  before_each(function()
    keys, drawn, kept = {}, "", {}
    editor = open_editor {
      key = function()
        is_held = true
        return table.remove(keys, 1) or false
      end,
      draw = function(before, after) drawn = before .. "|" .. after end,
      erase = function() drawn = "" end,
      keep = function(text) drawn, kept[#kept + 1] = "", text end,
      release = function() is_held = false end,
    }
  end)

  -- A key's name goes in angle brackets.
  local function press(text)
    for plain, name in (text .. "<>"):gmatch "(.-)<([%w_]*)>" do
      for character in plain:gmatch ".[\128-\191]*" do
        keys[#keys + 1] = character
      end
      keys[#keys + 1] = name ~= "" and name or nil
    end
    return editor.read("> ", 0)
  end

  it("moves and deletes by whole characters", function()
    assert.same({ false, true, "Mü日k" }, { press "Müs日ök<left>\b<left><left><delete>" })
    assert.equal("> Mü|日k", drawn)
    assert.equal("(Mü日k)", press "<home>(<end>)\r")
    assert.same({ "> (Mü日k)" }, kept)
    assert.is_false(is_held)
  end)

  it("moves by words, cuts and pastes", function()
    press "one two, three<word_left><word_left>\11\1<word_right>\25"
    assert.equal("> onetwo, three| ", drawn)
    press "\23"
    assert.equal("> onetwo, | ", drawn)
  end)

  it("recalls entries, and keeps the line that was being typed", function()
    editor.remember "first\nentry"
    editor.remember "second"
    press "new<up><up><up>"
    assert.equal("> first\nentry|", drawn)
    assert.equal("new", press "<down><down><down>\r")
  end)

  it("searches the history", function()
    for _, entry in ipairs { "d1(bd)", "d2(bd)", "hush()" } do
      editor.remember(entry)
    end
    press "\18bd"
    assert.equal("(search: bd) d2(bd)|", drawn)
    assert.equal("d1(bd)", press "\18\r")
  end)

  it("completes as far as the words agree, and lists them", function()
    editor.complete_with(function(before, word)
      assert.same({ "p:", "fa" }, { before, word })
      return { "fastGap", "fast" }
    end)
    press "p:fa\t"
    assert.equal("> p:fast|", drawn)
    assert.same({ "> p:fast\nfast  fastGap" }, kept)
  end)

  it("takes pasted tabs and line ends as they are", function()
    assert.equal("x\t= 1", press "x\t= 1\r\ny\n")
    assert.equal("y", press "")
  end)

  it("makes way for a message, and comes back", function()
    press "ab<left>"
    editor.hide()
    assert.equal("", drawn)
    assert.same({ false, false, "ab" }, { press "" })
    assert.equal("> a|b", drawn)
  end)

  it("ends with Ctrl-D or Ctrl-Z, on an empty line only", function()
    assert.is_false((press "ab<left>\4\26"))
    editor.cancel()
    assert.same({ "> a" }, kept)
    assert.is_nil(press "\4")
    assert.is_nil(press "\26")
  end)
end)
