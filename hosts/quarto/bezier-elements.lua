-- Runs the Pandoc filter on a Quarto document, and gives a page the script. Quarto's own Deno runs it, so it needs no Node.

local TAGS = { TAG_NAMES }
local LANGUAGES = { LANGUAGE_CODES }

local function has_our_tag(json)
  local text = json:lower()
  for _, tag in ipairs(TAGS) do
    if text:find('<' .. tag, 1, true) then return true end
  end
  return false
end

local function add_scripts(json)
  local scripts = { 'bezier-elements.min.js' }
  for _, code in ipairs(LANGUAGES) do
    -- In the document's metadata, a div or a tag.
    if json:find('"lang":{"t":"Meta[^}]*"c":"' .. code) or json:find('"lang","' .. code) or json:find('lang=[\\"\']*' .. code) then
      table.insert(scripts, 'lang/' .. code .. '.js')
    end
  end
  quarto.doc.add_html_dependency({ name = 'bezier-elements', version = 'VERSION', scripts = scripts })
end

function Pandoc(document)
  local json = pandoc.write(document, 'json')
  if not has_our_tag(json) then return nil end
  local words = { 'run', quarto.utils.resolve_path('filter.js'), FORMAT, quarto.doc.input_file }
  local has_worked, result = pcall(pandoc.pipe, quarto.config.cli_path(), words, json)
  -- The filter has said what is wrong, and where.
  if not has_worked then os.exit(1) end
  if quarto.doc.is_format('html:js') then add_scripts(json) end
  if quarto.doc.is_format('latex') then quarto.doc.use_latex_package('tikz') end
  return pandoc.read(result, 'json')
end
