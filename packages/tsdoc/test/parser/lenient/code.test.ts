import { reads } from '../../sketch.js';

reads('lenient', [
  ['`` `a` `` b', 'Code⟨`a`⟩ b'],
  ['a ```b``` c', 'a Code⟨b⟩ c'],
  ['`a⏎   b`', 'Code⟨a b⟩'],
  ['> `a⏎> b`', '> Code⟨a b⟩'],
  ['  ```js⏎  a⏎    b⏎  ```', 'Fence js⟨a⏎  b⏎⟩'],
  ['- ```js⏎  a⏎  ```⏎- b', '- ¶ Fence js⟨a⏎⟩ ¶ - b'],
  ['> ```⏎> a⏎>⏎> ```', '> ¶ Fence⟨a⏎⏎⟩'],
  ['````md⏎```js⏎```⏎````', 'Fence md⟨```js⏎```⏎⟩'],
  ['```md⏎    ```⏎```', 'Fence md⟨    ```⏎⟩'],
  ['```⏎a⏎      ```', 'Fence⟨a⏎⟩'],
  ['```⏎```', 'Fence⟨⟩'],
  ['@example ```ts⏎a⏎```', '@example⟨Fence ts⟨a⏎⟩⟩'],
  ['`a⏎⏎b`', 'Error⟨`⟩a ¶ bError⟨`⟩', 'code-span-missing-delimiter', 'code-span-missing-delimiter'],
  ['``a⏎@see `b`', 'Error⟨``⟩a @see⟨Code⟨b⟩⟩', 'code-span-missing-delimiter'],
  ['````⏎a', 'Error⟨````⟩⏎a', 'code-fence-missing-delimiter'],
]);
