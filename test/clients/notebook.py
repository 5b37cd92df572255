# Runs the cells on standard input, a JSON list, as a Jupyter notebook, and prints the text that they show.
import json
import sys

import nbclient
import nbformat

notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell) for cell in json.load(sys.stdin)])
nbclient.NotebookClient(notebook).execute()
for cell in notebook.cells:
    for output in cell.outputs:
        shown = output.get("data", {})
        print(output.get("text") or shown.get("text/plain", ""))
        if "<svg" in shown.get("text/html", ""):
            print("(a chart)")
