import { reads } from '../../sketch.js';

reads('strict', [
  ['A⏎```ts⏎  @b⏎⏎c⏎```⏎D', 'A ¶ Fence ts⟨  @b⏎⏎c⏎⟩ ¶ D'],
  ['```  ts x⏎a⏎```', 'Fence ts x⟨a⏎⟩'],
  ['```⏎```⏎```', 'Fence⟨```⏎⟩'],
  ['```⏎a⏎  ```', 'Fence⟨a⏎⟩', 'code-fence-closing-indent'],
  ['```⏎a⏎``` b', 'Fence⟨a⏎⟩ ¶ b', 'code-fence-closing-syntax'],
  ['a ```', 'a Error⟨```⟩', 'code-fence-opening-indent'],
  ['```a`b`', 'Error⟨```⟩aCode⟨b⟩', 'code-fence-specifier-syntax'],
  ['```ts⏎a', 'Error⟨```⟩ts⏎a', 'code-fence-missing-delimiter'],
]);
