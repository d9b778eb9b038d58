import { reads } from '../../sketch.js';

reads('strict', [
  ['Fires. @remarks Slowly.', 'Fires. @remarks⟨Slowly.⟩'],
  ['@RETURNS A pot', '@RETURNS⟨A pot⟩'],
  ['Fires @beta pots. @BETA', 'Fires  pots. Modifier⟨@beta⟩'],
  ['Ask @potter now', 'Ask Tag⟨@potter⟩ now', 'undefined-tag'],
  ['@link Kiln', 'Tag⟨@link⟩ Kiln', 'inline-tag-missing-braces'],
  ['a@b', 'aError⟨@⟩b', 'at-sign-in-word'],
  ['a @ b', 'a Error⟨@⟩ b', 'at-sign-without-tag-name'],
  ['@clay/kiln', 'Error⟨@⟩clay/kiln', 'characters-after-block-tag'],
  ['@3d', 'Error⟨@⟩3d', 'malformed-tag-name'],
  ['@a_b', 'Error⟨@⟩a_b', 'malformed-tag-name'],
]);
