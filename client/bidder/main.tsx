import { createRoot } from 'react-dom/client';

createRoot(document.getElementById('root')!).render(<main>Sibyl</main>);
