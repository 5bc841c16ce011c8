// VS Code checks stylesheets too, so each mistake would be marked twice.
import * as vscode from 'vscode';

const LANGUAGES = ['css', 'scss', 'less'];
const ASKED = 'askedAboutValidator';

/** Asks once for each workspace. */
export async function offerToTurnOffValidator(document: vscode.TextDocument, state: vscode.Memento): Promise<void> {
  const isOn =
    LANGUAGES.includes(document.languageId) &&
    vscode.workspace.getConfiguration(document.languageId, document).get('validate');
  if (!isOn || state.get(ASKED)) return;
  await state.update(ASKED, true);
  const question =
    "VS Code's own CSS validator reports some of the same problems as Hemline. Turn it off in this workspace?";
  if ((await vscode.window.showInformationMessage(question, 'Turn Off', 'Keep')) !== 'Turn Off') return;
  for (const language of LANGUAGES)
    await vscode.workspace.getConfiguration(language).update('validate', false, vscode.ConfigurationTarget.Workspace);
}
