local json = require "neap.util.json"
local neap = require "neap"
local process = require "spec.program.process"

local OPTIONS = { "--out", "none", "--editor" }

local function request(id, text, fields)
  fields = fields or {}
  fields.type, fields.id, fields.text = "run", id, text
  return json.encode(fields) .. "\n"
end

-- The messages after the first, with whatever else was printed as strings.
local function answers(input)
  local result, list = process.run(OPTIONS, input), {}
  assert.same({ 0, "" }, { result.status, result.err })
  for text, record in result.out:gmatch "([^\30]*)\30([^\n]*)\n" do
    list[#list + 1] = text ~= "" and text or nil
    list[#list + 1] = assert(json.decode_record(record))
  end
  assert.same({ type = "hello", protocol = 1, version = neap._VERSION }, table.remove(list, 1))
  return list
end

describe("neap --editor", function()
  it("answers each block, in either language", function()
    assert.same({
      "é", { type = "done", id = 1 },
      { type = "done", id = 2 },
      { type = "result", id = 3, text = "5" }, { type = "done", id = 3 },
    }, answers(request(1, 'local x = "é"\n\nio.write(x)')
      .. request(2, "let a = 2\n    b = 3", { language = "tidal" })
      .. request(3, "a + b", { language = "tidal" })))
  end)

  it("places errors in the editor's text", function()
    local name, places = ("long/"):rep(20) .. "a b.lua", {}
    for _, message in ipairs(answers(request(1, "x = 1\nerror 'no'", { name = name, line = 7 })
      .. request(2, 's"bd ]"', { line = 30000 }) .. request(3, "d1(", { line = 4 })
      .. request(4, 'd1 $ s "bd"\n  # nope 1', { language = "tidal", line = 3 })))
    do
      places[#places + 1] = message.type == "error"
        and { message.id, message.name, message.line, message.column } or nil
    end
    assert.same({
      { 1, name, 8 }, { 2, "block", 30000, 6 }, { 3, "block", 5 }, { 4, "block", 4, 5 },
    }, places)
  end)

  it("refuses a bad request, and goes on", function()
    local list = answers('nonsense\n{"type":"run","id":1}\n{"id":[1]}\n{"text":"\\q"}\n'
      .. request(2, "", { line = 0 }) .. request(3, "", { language = "c" })
      .. '{ "type": "run", "id": 4, "name": null, "text": "#\'\\u00e9\\ud83c\\udfb5\\/\'" }\n')
    local refusals = 0
    for _, message in ipairs(list) do
      refusals = refusals + ((message.message or ""):find "^bad request: expected" and 1 or 0)
    end
    assert.equal(6, refusals)
    assert.same({ type = "result", id = 4, text = "7" }, list[#list - 1])
  end)

  it("says which words sound, and survives an interrupted block", function()
    local running = process.start(OPTIONS)
    running:send(request(1, "io.write 'busy' io.flush() while true do end"))
    running:expect "busy"
    running:signal "INT"
    running:expect "interrupted"
    running:send(request(2, 'setcps(4)\nd2(s"~ sn")', { line = 5 }))
    running:expect('{"duration":0.125,"stream":"2","type":"sound","words":'
      .. '[{"column":8,"end_column":9,"end_line":6,"id":2,"line":6}]}')
    assert.equal(0, running:finish().status)
  end)

  it("takes no script", function()
    local result = process.run { "--out", "none", "--editor", "-e", "print(1)" }
    assert.equal(2, result.status)
    assert.matches("--editor takes its code from an editor", result.err, 1, true)
  end)
end)
