const shop = { currency: 'EUR' };

// Planted: there is no `shop.delivery`.
document.getElementById('next-box').textContent = `The next box leaves on ${shop.delivery.nextDate}.`;
