% Prints the peak peel of a case for several thicknesses of adhesive.
for thickness = [1 2 4]
    command = sprintf('frpfem compare cfrp-udl.toml --set adhesive.thickness=%g --json', thickness);
    file = [tempname '.json'];  % MATLAB's system() would mix the warnings into the JSON
    status = system([command ' > "' file '"']);
    text = fileread(file);
    delete(file);
    if status > 1  % 1 is a missed check, and still has a result
        error('frpfem refused its input.');
    end
    result = jsondecode(text);
    peel = result.fe.peak_peel;
    formula = result.models.smith_teng.peak_peel;  % jsondecode turns - into _
    fprintf('%g mm: %.3f MPa, %s; Smith and Teng %.3f\n', thickness, peel.value, peel.verdict, formula);
end
